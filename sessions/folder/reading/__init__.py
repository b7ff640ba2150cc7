"""The steps by which `load` makes one study out of files."""
