# Scrambling in German as a V-TAG, after Becker and Rambow's sentences (1) and (2):
#   daß dem Kunden den Kühlschrank bisher noch niemand zu reparieren zu versuchen versprochen hat
#   Dieses Buch hat den Kindern bisher noch niemand zu geben versucht
#
# An argument that may scramble is an auxiliary tree of its verb's set, and its foot must dominate the verb's
# clause. Each verb also has a plain tree with its arguments in place, which needs no link.
start CP

# A verb that takes an infinitive adjoins at the top of the infinitive's clause. That node is a complete clause
# from above (form=participle, for "hat") and an infinitive from below, so some verb must adjoin there.

tree daß [CP daß [TP IP↓{form=participle} hat]]

# zu reparieren: an accusative object
tree reparieren [IP{top={form=participle} bot={form=zu}} PRO∅ [VP NP↓{case=acc} zu reparieren]]
set reparieren-scrambled {
  tree object [IP{bot={form=?a}} NP↓{case=acc} IP*{form=?a}]
  tree verb   [IP:clause{top={form=participle} bot={form=zu}} PRO∅ [VP t∅ zu reparieren]]
  link object dominates verb:clause
}

# zu geben: a dative object, and an accusative one that is the topic. Topicalisation needs no link: the matrix
# clause adjoins between the topic and the rest.
tree geben [CP NP↓{case=acc} [C' hat [IP{top={form=participle} bot={form=zu}}
             PRO∅ [VP NP↓{case=dat} t∅ zu geben]]]]
set geben-scrambled {
  tree recipient [IP{bot={form=?d}} NP↓{case=dat} IP*{form=?d}]
  tree verb      [CP NP↓{case=acc} [C' hat [IP:clause{top={form=participle} bot={form=zu}}
                   PRO∅ [VP t∅ t∅ zu geben]]]]
  link recipient dominates verb:clause
}

# zu versuchen: no argument but its infinitive
tree versuchen [IP{bot={form=zu}} PRO∅ [VP IP*{form=zu} zu versuchen]]

# versucht: a subject
tree versucht [IP{bot={form=participle}} NP↓{case=nom} [VP IP*{form=zu} versucht]]
set versucht-scrambled {
  tree subject [IP{bot={form=?n}} NP↓{case=nom} IP*{form=?n}]
  tree verb    [IP:clause{bot={form=participle}} t∅ [VP IP*{form=zu} versucht]]
  link subject dominates verb:clause
}

# versprochen: a subject and a dative object, of which the object or both may scramble
tree versprochen [IP{bot={form=participle}} NP↓{case=nom} [VP NP↓{case=dat} IP*{form=zu} versprochen]]
set versprochen-object {
  tree object [IP{bot={form=?d}} NP↓{case=dat} IP*{form=?d}]
  tree verb   [IP:clause{bot={form=participle}} NP↓{case=nom} [VP t∅ IP*{form=zu} versprochen]]
  link object dominates verb:clause
}
set versprochen-both {
  tree subject [IP{bot={form=?n}} NP↓{case=nom} IP*{form=?n}]
  tree object  [IP{bot={form=?d}} NP↓{case=dat} IP*{form=?d}]
  tree verb    [IP:clause{bot={form=participle}} t∅ [VP t∅ IP*{form=zu} versprochen]]
  link subject dominates verb:clause
  link object  dominates verb:clause
}

family adverb { tree modifier [IP{form=participle} Adv◇@NA IP*{form=participle}] }
word bisher adverb
word noch   adverb

tree niemand [NP{case=nom} niemand]
family noun       { tree phrase [NP{case=?c} D↓{case=?c agr=?a} N◇{case=?c agr=?a}] }
family determiner { tree article D◇ }

word dem         determiner {case=dat agr=masc|neut}
word den         determiner {case=acc agr=masc}
word den         determiner {case=dat agr=plural}
word dieses      determiner {case=nom|acc agr=neut}
word Dieses      determiner {case=nom|acc agr=neut}
word Kunden      noun {case=acc|dat agr=masc}
word Kühlschrank noun {agr=masc}
word Kindern     noun {case=dat agr=plural}
word Buch        noun {agr=neut}
