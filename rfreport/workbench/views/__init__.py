"""What the page shows, as data. Every figure and sentence comes from an earlier stage."""
