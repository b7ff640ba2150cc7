"""What an expert is asked and told. Nothing here knows a screen."""
