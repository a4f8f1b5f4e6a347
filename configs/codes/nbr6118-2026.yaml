# ABNT NBR 6118:2026: the 2023 text with its Amendment 1. No rule used here is known to differ.
# Sources: two clause-by-clause comparisons of the editions, one in
# JHenriquesss/FreeCad_Automatic.
name: NBR 6118:2026
aliases: [ABNT NBR 6118:2026]
base: NBR 6118:2023
