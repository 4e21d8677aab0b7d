# Cross-serial verb raising in Dutch, in the manner of Satta and Schuler's section 4.3:
#   dat Jan Piet Marie zag helpen zwemmen     that Jan saw Piet help Marie swim
# Each verb leaves a trace in its clause and stands to the right of it. A higher verb wraps round the lower
# clause, just under the lower verb, so the nth noun is the subject of the nth verb.
start CP

tree dat [CP dat S↓{form=finite}]

# The inner S is finite from above. An infinitive is not, so a higher verb has to adjoin there.
family intransitive {
  tree plain [S@NA{form=finite}
               [S{top={form=finite} bot={form=?f}} NP↓{num=?n} [VP t∅]]
               V◇{form=?f num=?n}]
}
family raising {
  tree wrap [S@NA{form=finite}
              [S{top={form=finite} bot={form=?f}} NP↓{num=?n} [VP S*{form=infinitive} t∅]]
              V◇{form=?f num=?n}]
}
family name { tree noun [NP{num=?n} N◇{num=?n}] }

word Jan      name {num=sg}
word Piet     name {num=sg}
word Marie    name {num=sg}
word kinderen name {num=pl}

word zwemt   intransitive {form=finite num=sg}
word zwemmen intransitive {form=infinitive}
word zag     raising {form=finite num=sg}
word zagen   raising {form=finite num=pl}
word helpen  raising {form=infinitive}
word laten   raising {form=infinitive}
