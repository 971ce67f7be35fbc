"""The dimension and the verdict of one mesh, over degrees and orders."""
import sys

import tmesh


def main(path: str) -> None:
    print("degree  order  dimension  verdict")
    for degree in range(2, 5):
        for order in range(degree):
            mesh = tmesh.read(path, degree, order)[0].mesh
            result = tmesh.stability(mesh, timeout=10)
            print(f"{degree:6} {order:6} {result.dimension!s:>10}  {result.verdict}")


if __name__ == "__main__":
    main(sys.argv[1])
