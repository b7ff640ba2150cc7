"""The yardstick for load: a Flask page on Pairscale's server that writes and syncs a small file."""

import os
import sys
from pathlib import Path

from flask import Flask, request

from pairscale.web.server_address import listen
from pairscale.web.server_log import keep_tokens_out_of_logs
from pairscale.web.server_loop import Limits, ServerLoop

PAGE = '<form method="post"><input type="radio" name="answer" value="1"><button>Go</button></form>'
app = Flask(__name__)


@app.route("/<name>", methods=["GET", "POST"])
def page(name):
    if request.method == "POST":
        with open(Path(sys.argv[1], name), "w") as file:
            file.write(request.form["answer"])
            file.flush()
            os.fsync(file.fileno())
    return PAGE


if __name__ == "__main__":
    keep_tokens_out_of_logs()
    listener = listen("127.0.0.1", 0)
    print(f"http://127.0.0.1:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
    ServerLoop(app, listener, Limits()).run()
