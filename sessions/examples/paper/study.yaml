# Tables 1 and 2 of Kadenko and Tsyganok, Comparing Efficiency of Expert Data Aggregation Methods.
format: pairscale-study/1
title: The paper's example
question: Which matters more?
kind: multiplicative
objects:
  - A1
  - A2
  - A3
  - A4
