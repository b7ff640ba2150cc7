"""What an organizer does about experts: renaming, merging, sending files and taking them in."""
