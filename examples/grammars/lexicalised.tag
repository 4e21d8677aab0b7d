# The examples of Schabes, Abeillé and Joshi's section 3: a nominal argument is substituted, and a verb with a
# sentential argument adjoins to it.
#   John saw Mary      John saw that Mary left      who did John see      John often saw the boy
start S

family intransitive { tree n0V [S NP↓ [VP V◇]] }
family transitive   { tree n0Vn1 [S NP↓ [VP V◇ NP↓]] }
family sentential   { tree n0Vs1 [S@NA NP↓ [VP V◇ [S' that S*]]] }
family name         { tree proper [NP N◇] }
family noun         { tree common [NP D↓ N◇] }

tree question [S@NA who [S@NA did NP↓ [VP [V see] [NP ε]]]]
tree the      [D the]
tree often    [VP [Adv often] VP*]

word left intransitive
word saw  transitive
word saw  sentential
word John name
word Mary name
word boy  noun
