<?xml version="1.0" encoding="UTF-8"?>
<xml>
  <Basis type="THBSplineBasis2">
    <Basis type="TensorBSplineBasis2">
      <Basis type="BSplineBasis" index="0">
        <KnotVector degree="2">-1 -1 -1 0.5 1 3 3 3</KnotVector>
      </Basis>
      <Basis type="BSplineBasis" index="1">
        <KnotVector degree="2">0 0 0 0.25 1 1 1</KnotVector>
      </Basis>
    </Basis>
    <box level="1">0 0 4 2</box>
    <box level="2">0 0 2 2</box>
  </Basis>
</xml>
