<?xml version="1.0" encoding="UTF-8"?>
<xml>
 <Basis type="THBSplineBasis2" id="0">
  <Basis type="TensorBSplineBasis2">
   <Basis type="BSplineBasis"><KnotVector degree="2">0 0 0 1 2 3 3 3</KnotVector></Basis>
   <Basis type="BSplineBasis"><KnotVector degree="2">0 0 0 1 2 2 2</KnotVector></Basis>
  </Basis>
  <box level="1">0 0 4 4</box>
  <box level="1">0 0 6 4</box>
 </Basis>
</xml>
