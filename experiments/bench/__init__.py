"""The benchmarks that hold the library and the harness to their targets. `make bench` runs them."""
