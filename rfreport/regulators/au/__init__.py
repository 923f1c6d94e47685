"""Australia: ARPANSA RPS S-1, after ICNIRP 2020."""
