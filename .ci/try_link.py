"""With an installed Pairscale, serve the study given, answer by a link, and fetch its files."""

import json
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin

sys.path.append(str(Path(__file__).parent.parent / "benchmarks"))

from link_client import LinkClient, fetch, serving

folder = sys.argv[1]
with serving(folder) as (_, url):
    invite = ["invite", folder, "E9", "--public-url", url, "--format", "json"]
    printed = subprocess.check_output([sys.executable, "-m", "pairscale.cli", *invite])
    link = json.loads(printed)["links"][0]["url"]
    with LinkClient(link) as expert:
        expert.answer()
    files = re.findall(r'(?:href|src)="([^"]*static/[^"]+)"', expert.page)
    assert files
    for file in files:
        assert fetch(urljoin(link, file))[0] == 200, file
print(f"Answered by a link, and fetched {len(files)} static files.")
