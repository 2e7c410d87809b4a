# A fictional four-storey steel office on route 2, with its model: rigid frames in x, a braced bay in each gable in y.
# Check it with `--model model.stb`. It passes and raises no alert. The declared figures are our own analysis's, moved by
# a few percent, as another program's would be.
format: shinsa-design/1
name: (仮称)見本商事 本社ビル
codeDate: 2026-04-01
site:
  prefecture: 大阪府
  municipality: 大阪市
  soilClass: 2
  wind: { roughness: 3 }
  snow: { depthCm: 30 }
parts:
  - name: 本社棟
    heightM: 15.7
    eavesHeightM: 15.1
    floorAreaM2: 1267.2
    buildingAreaM2: 316.8
    widthM: { x: 26.4, y: 12 }
    roof: { slopeDeg: 1, lengthM: 6 }
    route: { x: 2, y: 2 }
    storeys:
      - name: 4F
        structure: steel
        heightM: 3.7
        weightKN: 2400
        x: { driftMm: 10.1, eccentricityRatio: 0.01, braceShare: 0 }
        y: { driftMm: 4.0, eccentricityRatio: 0.06, braceShare: 0.68 }
      - name: 3F
        structure: steel
        heightM: 3.7
        weightKN: 2450
        x: { driftMm: 12.9, eccentricityRatio: 0.01, braceShare: 0 }
        y: { driftMm: 4.9, eccentricityRatio: 0.05, braceShare: 0.71 }
      - name: 2F
        structure: steel
        heightM: 3.7
        weightKN: 2500
        x: { driftMm: 14.1, eccentricityRatio: 0.01, braceShare: 0 }
        y: { driftMm: 4.7, eccentricityRatio: 0.04, braceShare: 0.81 }
      - name: 1F
        structure: steel
        heightM: 4
        weightKN: 2550
        x: { driftMm: 11.9, eccentricityRatio: 0.01, braceShare: 0 }
        y: { driftMm: 4.3, eccentricityRatio: 0.03, braceShare: 0.69 }
evidence:
  - { clauses: [order-84, order-85], document: 構造計算書.pdf, pages: 5-16 }
  - { clauses: [order-82.2, order-82.3, order-82.3.shear, order-82.4], document: 構造計算書.pdf, pages: 17-148 }
  - { clauses: [n1791-2.2, n1791-2.3a, n1791-2.4], document: 構造計算書.pdf, pages: 149-163 }
  - { clauses: [order-82-4], document: 構造計算書.pdf, pages: 164-170 }
