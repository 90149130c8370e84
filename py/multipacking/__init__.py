"""Broadcast domination and multipacking of graphs, exact and with certificates."""
