# The classes that `icerules highest` tries, with the highest first.
format: 1
ladders:
  polar_class:
    order: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    tied:
      polar_category: [A, A, A, A, A, B, B]
      machinery_polar_class: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    limited_by: [machinery_polar_class]

  baltic_class:
    order: [IA Super, IA, IB, IC, ID]

  rs_class:
    order: [Arc9, Arc8, Arc7, Arc6, Arc5, Arc4, Ice3, Ice2, Ice1]
