"""Where the server listens, and the address under which experts reach it."""

import errno
import ipaddress
import socket
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.links.address import checked_address

_DEFAULT_PORTS = {"http": 80, "https": 443}
_BACKLOG = 2048
# Reserved for documentation. Asking for the route to it shows the network that faces outward.
_ELSEWHERE = ("192.0.2.1", 9)


@dataclass(frozen=True)
class Address:
    """A web address, in the form in which browsers compare it."""

    scheme: str
    host: str
    port: int
    path: str  # empty, or with a slash first and none last


def parse_address(url: str) -> Address | None:
    """The parts of an http or https address, or None for any other text."""
    try:
        parts = urlsplit(url)
        port = parts.port
        host = (parts.hostname or "").encode("idna").decode()
    except ValueError:
        return None
    if parts.scheme not in _DEFAULT_PORTS or not host or "@" in parts.netloc:
        return None
    return Address(
        scheme=parts.scheme,
        host=host.removesuffix("."),
        port=port or _DEFAULT_PORTS[parts.scheme],
        # WSGI gives a path's bytes as Latin-1.
        path=unquote(parts.path.encode(errors="replace"), "latin-1").rstrip("/"),
    )


def public_address(url: str) -> Address:
    """The parts of the address that an organizer gave. Raises if no link could start with it."""
    address = parse_address(checked_address(url))
    if address is None:
        raise PairscaleError(f'"{url}" has no valid host name. Check its dots and its length.')
    return address


def as_number(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    """The IP address that `host` spells, or None for a name."""
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    """Whether only this computer can reach `host`."""
    number = as_number(host)
    if number is None:
        return host == "localhost"
    return number.is_loopback


def listen(host: str, port: int) -> socket.socket:
    """A listening socket. Raises an error that says what to do if there can be none."""
    host = host.strip("[]")
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise _not_this_computer(host) from None
    # `localhost` has two addresses, and more clients try the IPv4 one.
    family, _, _, _, place = min(found, key=lambda entry: entry[0] != socket.AF_INET)
    try:
        return socket.create_server(place, family=family, backlog=_BACKLOG)
    except OSError as error:
        raise _cannot_listen(error, host, port) from None


def _cannot_listen(error: OSError, host: str, port: int) -> PairscaleError:
    if error.errno == errno.EADDRINUSE:
        return PairscaleError(
            f"Port {port} is in use, perhaps by another Pairscale. "
            "Stop that program, or choose another port."
        )
    if error.errno == errno.EACCES:
        return PairscaleError(f"You may not use port {port}. Choose one above 1023, such as 8000.")
    if error.errno == errno.EADDRNOTAVAIL:
        return _not_this_computer(host)
    return PairscaleError(f"Cannot listen on {host}, port {port}: {error.strerror}.")


def _not_this_computer(host: str) -> PairscaleError:
    return PairscaleError(
        f'"{host}" is not an address of this computer. '
        "Use 127.0.0.1 for this computer alone, or 0.0.0.0 for its networks too."
    )


def direct_url(bound_host: str, port: int) -> str:
    """The address to give out when no proxy stands in front of the server."""
    host = bound_host
    if host == "0.0.0.0":
        host = network_address()
    elif host == "::":
        host = socket.gethostname()
    if ":" in host:
        host = f"[{host}]"
    return f"http://{host}:{port}"


def network_address() -> str:
    """This computer's address on its network, or its name if it has no route outward."""
    try:
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
            # For UDP this only looks the route up; nothing is sent.
            probe.connect(_ELSEWHERE)
            return str(probe.getsockname()[0])
    except OSError:
        return socket.gethostname()
