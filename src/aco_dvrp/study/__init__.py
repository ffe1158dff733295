"""What is asked: the study file, its cases, and where its instances come from."""
