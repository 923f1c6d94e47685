"""Canada: RSS-102. Its two issues share their rules and differ in their data."""
