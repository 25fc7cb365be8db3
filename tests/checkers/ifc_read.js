// Reads an IFC file with web-ifc, which shares no code with the product, and prints its products as JSON.
// Usage: node ifc_read.js MODEL.ifc
"use strict";
const fs = require("fs");
const WebIfc = require("web-ifc");

// The box round a product's triangles, and the volume that they enclose. web-ifc has y up.
function measure(api, model, id) {
  const low = [Infinity, Infinity, Infinity], high = low.map(value => -value);
  const parts = api.GetFlatMesh(model, id).geometries;
  let volume = 0;
  for (let i = 0; i < parts.size(); i++) {
    const { geometryExpressID, flatTransformation: m } = parts.get(i);
    const mesh = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
    const points = [...api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize())].map(index => {
      const [x, y, z] = [0, 1, 2].map(row =>
        [0, 1, 2].reduce((sum, column) => sum + m[4 * column + row] * vertices[6 * index + column], m[12 + row]));
      return [x, -z, y];
    });
    for (const point of points) {
      point.forEach((value, axis) => {
        low[axis] = Math.min(low[axis], value);
        high[axis] = Math.max(high[axis], value);
      });
    }
    for (let first = 0; first < points.length; first += 3) {
      const [a, b, c] = points.slice(first, first + 3);
      volume += [0, 1, 2].reduce(
        (sum, k) => sum + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]), 0) / 6;
    }
  }
  return { box: [...low, ...high], volume };
}

async function main(path) {
  const api = new WebIfc.IfcAPI();
  await api.Init();
  const model = api.OpenModel(fs.readFileSync(path));
  const all = type => [...api.GetLineIDsWithType(model, type, true)].map(id => api.GetLine(model, id, true));

  const parents = new Map(), properties = new Map();
  for (const link of [...all(WebIfc.IFCRELDECOMPOSES), ...all(WebIfc.IFCRELCONTAINEDINSPATIALSTRUCTURE)]) {
    for (const child of link.RelatedObjects ?? link.RelatedElements) {
      parents.set(child.expressID, (link.RelatingObject ?? link.RelatingStructure).Name.value);
    }
  }
  for (const link of all(WebIfc.IFCRELDEFINESBYPROPERTIES)) {
    const values = link.RelatingPropertyDefinition.HasProperties
      .map(each => [each.Name.value, each.NominalValue.value]);
    properties.set(link.RelatedObjects[0].expressID, Object.fromEntries(values));
  }

  const products = all(WebIfc.IFCPRODUCT).map(product => ({
    class: api.GetNameFromTypeCode(product.type),
    id: product.GlobalId.value,
    name: product.Name.value,
    tag: product.Tag?.value,
    flow: product.FlowDirection?.value,
    parent: parents.get(product.expressID),
    properties: properties.get(product.expressID),
    origin: api.GetWorldTransformMatrix(model, product.ObjectPlacement.expressID).slice(12, 15),
    ...(product.Representation ? measure(api, model, product.expressID) : {}),
  }));
  const ids = all(WebIfc.IFCROOT).map(root => root.GlobalId.value);
  console.log(JSON.stringify({ schema: api.GetModelSchema(model), ids, products }));
}

main(process.argv[2]);
