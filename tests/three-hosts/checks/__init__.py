"""Checks of girank on the cluster that ../cluster starts."""
