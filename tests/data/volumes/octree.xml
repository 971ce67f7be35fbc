<xml>
 <Basis type="THBSplineBasis3">
  <Basis type="TensorBSplineBasis3">
   <Basis type="BSplineBasis"><KnotVector degree="2">0 0 0 2 6 6 6</KnotVector></Basis>
   <Basis type="BSplineBasis"><KnotVector degree="2">0 0 0 4 4 5 5 5</KnotVector></Basis>
   <Basis type="BSplineBasis"><KnotVector degree="1">0 0 0.5 1 1</KnotVector></Basis>
  </Basis>
  <box level="1">0 0 0 2 2 1</box>
 </Basis>
</xml>
