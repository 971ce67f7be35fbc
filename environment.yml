# All that scripts/run and scripts/test need, for those who have no root:
#   conda env create --file environment.yml && conda activate tmesh
# Zarith, which the verified checker needs, is left out: conda-forge has it only with an old GCC.
name: tmesh
channels:
  - conda-forge
  - nodefaults
dependencies:
  # The program
  - gxx>=15
  - binutils
  - cmake>=4
  - make
  - gmp
  - libflint>=3.5
  - z3-solver>=5
  - eigen>=5
  - cli11
  - fmt
  - nlohmann_json
  - pugixml
  - tbb-devel
  - zlib
  # The tests
  - ccache
  - git
  - gtest
  - rapidcheck
  # The Python package
  - python
  - pybind11
  - numpy
  - scipy
  - pandas
  - pytest
  - pip
  - setuptools
  - wheel
  - patchelf
