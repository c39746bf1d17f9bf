# The libraries and tools for a build on conda-forge; see docs/building.md.
name: locant
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx_linux-64
  - cmake >=3.25
  - ninja
  - ccache
  - qt6-main >=6.10
  - libgl-devel
  - librdkit-dev >=2025.09
  - libboost-devel
  - inchi
  - eigen >=5
  - cli11
  - expat
  - libzip
  - zlib
  - mimalloc
  - poppler
  # Only the tests need these.
  - librsvg
  - rapidcheck
