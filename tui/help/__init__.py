"""What `?` says about each of the organizer's and the researcher's screens."""
