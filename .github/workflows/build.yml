name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    name: Java ${{ matrix.java }}, ${{ matrix.broker }} broker
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { java: 17, broker: embedded, command: bash .ci/run }
          - { java: 25, broker: embedded, command: mvn --batch-mode --no-transfer-progress verify }
          - { java: 17, broker: container, command: mvn --batch-mode --no-transfer-progress verify -Pcontainers }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: ${{ matrix.command }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports-${{ matrix.java }}-${{ matrix.broker }}
          path: target/surefire-reports
