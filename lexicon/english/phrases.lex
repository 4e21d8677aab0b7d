format 1
# The kinds of phrase that English heads select. A grid may narrow any of them: DP[animate].

phrase DP = D[nominal wh=plain|asks]                      # the dog
phrase cause = D[referential wh=plain|asks]               # a DP, a gerund or a clause: for subjects
phrase it = D[sort=it]                                    # it rains
phrase there = D[sort=there]                              # there arose a storm
phrase locus = D[sort=locus]                              # in the garden stood a tree
phrase measure = D[sort=unit|time|abstract wh=plain|asks caseless adjacent]   # weighs ten pounds: no passive

phrase PP = P[selected wh=plain|asks free]                # PP["on"]: relies on Kim, on leaving
phrase location = P[place wh=plain|asks free]             # lives in Paris, there
phrase path = P[path wh=plain|asks free]                  # went to Paris, home, away
phrase manner = Adv[mod=post-v]                           # behaves badly
phrase adjunct = X[wh=plain|asks]                         # any modifier; mod says where it may stand
phrase depictive = X[mod=depictive control island]        # sat there reading
phrase comma = Punct[mod=pause right outer lowest]

phrase that-clause = C[finite declarative]                # thinks (that) Kim left
phrase that-only = C[finite declarative "that" island]    # quipped that Kim left: no extraction
phrase subjunctive-clause = C[subjunctive declarative]    # demands that Kim leave
phrase question = C[interrogative]                        # wonders who left, whether to leave
phrase relative = C[type=relative]                        # the man who left

phrase gapped-inf = C[type=gapped]                                # is easy to please
phrase control-inf = C[infinitive declarative control]            # tries to leave
phrase object-inf = C[infinitive declarative object-control]      # persuades Kim to leave
phrase free-inf = C[infinitive declarative]                       # it is wise to leave
phrase for-inf = C[for-to declarative]                            # arranges for Kim to leave
phrase raising-inf = I[infinitive raise]                          # seems to leave
phrase ecm-inf = I[infinitive exceptional]                        # believes Kim to be ill
phrase bare-inf = V[bare control]                                 # helps leave
phrase bare-clause = I[small-bare exceptional]                    # makes Kim leave
phrase ing-clause = I[small-ing exceptional]                      # sees Kim leaving
phrase passive-clause = I[small-passive exceptional]              # has the car washed
phrase small-clause = I[small-adjective exceptional]              # finds Kim clever
phrase nominal-clause = I[small-noun exceptional]                 # considers Kim a fool
phrase place-clause = I[small-place exceptional]                  # wants Kim in the room
phrase as-clause = I[small-as exceptional]                        # regards Kim as a fool
phrase control-ing = V[ing control]                               # enjoys swimming
phrase raising-ing = V[ing raise]                                 # keeps raining
phrase gerund = D[sort=event]                                     # resents (Kim's) leaving

phrase AP = A[predicative wh=plain|asks raise]                        # seems happy
phrase subject-AP = A[predicative control]                # broke open
phrase object-AP = A[predicative object-control]          # hammered it flat
phrase nominal = D[nominal wh=plain|asks caseless adjacent]   # became a doctor, elected her president

# For the functional heads.
phrase any-subject = D[wh=plain|asks]
phrase subject = any-subject[nom share=agr|sort]
phrase tag-subject = D[pronoun nom plain like=agr|sort]
phrase noun-phrase = N[predicative share=agr|sort like=determiner]
phrase wh-phrase = X[cat=D|P|A|Adv asks except=wh|kind]
phrase gap = D[kind=* referential mod=none type=untyped use=predicative]
phrase adjunct-gap = P[mod=post-v use=adjunct]
phrase partitive = PP["of" strong adjacent]
phrase overt-relative = relative[inverts=no predicated island]
