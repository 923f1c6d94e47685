"""The way of judging that markets after ICNIRP share. Each brings its own tables and citations."""
