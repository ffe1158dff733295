# This has not yet run on GitHub. Without ACO_DVRP_MIRROR, the tests that need public files skip.
name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Lint, build the site, and test
        run: .ci/run
      - uses: actions/upload-artifact@v6
        with:
          name: site
          path: site/html
