"""The United States: 47 CFR 1.1307 and 1.1310, by either edition of KDB 447498."""
