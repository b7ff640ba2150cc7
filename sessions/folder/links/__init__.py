"""Who may answer in a browser: the links, their secrets and their address."""
