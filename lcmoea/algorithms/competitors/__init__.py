"""The algorithms that the paper compares with, and some other strong ones, a file each."""
