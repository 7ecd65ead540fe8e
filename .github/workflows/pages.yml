name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/cache@v6
        with:
          path: ~/.cache/finita
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/lib/*.sh', 'scripts/lib/releases.txt') }}
          restore-keys: tools-
      - id: pages
        uses: actions/configure-pages@v6
      - run: |
          scripts/package "$SITE/"
          unzip -q target/package-site/finita-site.zip -d target/pages
          cp target/package-site/finita.html target/pages
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/pages
      - id: deploy
        uses: actions/deploy-pages@v5
