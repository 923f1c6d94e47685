"""What the page can ask for. Each function takes the workbench and the request, and gives JSON."""
