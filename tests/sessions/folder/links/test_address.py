from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from pairscale.sessions.folder.links.address import remember_address, remembered_address


def test_servers_that_start_together_each_keep_their_address():
    studies = [Path(f"{number}.yaml") for number in range(8)]
    addresses = [f"https://example.org/{number}" for number in range(8)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(remember_address, studies, addresses))
    assert list(map(remembered_address, studies)) == addresses
