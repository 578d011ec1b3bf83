# On a tag such as v0.3.0: test everything, then publish what a user downloads.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check that the tag names this version
        run: |
          version=$(mvn -B -q -N help:evaluate -Dexpression=project.version -DforceStdout)
          if [ "v${version%-SNAPSHOT}" != "$GITHUB_REF_NAME" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but pom.xml says $version."
            exit 1
          fi
      - name: Test all that needs no KNIME
        run: .ci/run
      - name: Build and test the extension against KNIME's update site
        run: >
          mvn -B -Pknime -Dtest='org.kineticising.knime.**.*Test' -Dsurefire.failIfNoSpecifiedTests=false verify
      - name: Gather the downloads
        run: |
          mkdir downloads
          cp update-site/target/kinetic-ising-update-site-*.zip "downloads/kinetic-ising-knime-$GITHUB_REF_NAME.zip"
          cp cli/target/kinetic-ising*.zip "downloads/kinetic-ising-cli-$GITHUB_REF_NAME.zip"
          cp test-workflows/target/workflows/*.knwf downloads
          rm downloads/saved-by-*.knwf
      - uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: downloads
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v3
        with:
          path: update-site/target/repository

  release:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
          path: downloads
      - name: Publish the downloads
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" downloads/* --verify-tag --generate-notes

  update-site:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
