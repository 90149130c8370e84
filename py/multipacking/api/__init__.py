"""The functions on networkx graphs: networkx in, its own vertices out."""
