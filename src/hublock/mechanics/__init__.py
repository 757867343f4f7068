"""Pure formulas on floats, in mm, N, N·m, MPa, kW and rpm. They know no parts."""
