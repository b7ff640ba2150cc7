"""The .ahp files of the R package ahp, versions 1 and 2. Their R code is never run."""
