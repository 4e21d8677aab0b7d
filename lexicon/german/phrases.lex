format 1
# The kinds of phrase that German heads select. An object that names no case is accusative, and can be passivised.

phrase DP = D[nominal wh=plain|asks]                      # den Hund
phrase somebody = DP[animate nom]                         # a subject that acts or feels
phrase something = DP[nom]                                # any subject that refers
phrase dative = DP[dat]                                   # hilft dem Mann
phrase genitive = DP[gen]                                 # gedenkt des Mannes
phrase self = D[anaphor acc unpassivised]                 # schämt sich
phrase es = D[sort=it nom]                                # es regnet
phrase nobody = D[sort=there caseless]                    # the silent expletive: mir ist kalt
phrase NP = N[share=agr|sort|case|use]

phrase PP = P[selected wh=plain|asks]                     # PP["auf" acc]: wartet auf ihn
phrase location = P[place wh=plain|asks]                  # wohnt in Bonn, dort
phrase adjunct = X[wh=plain|asks]
phrase wh-phrase = X[cat=D|P|A|Adv asks except=wh]

# A finite clause stands first or last, and not among the verb's other complements.
phrase clause = C[finite extraposed heavy]
phrase dass-clause = clause[declarative]                  # weiß, dass sie kommt
phrase reported = clause[type=declarative|main]           # sagt, sie kommt
phrase ob-clause = clause[interrogative island]           # fragt, ob sie kommt
phrase control-inf = V[zu control extraposed]             # versucht zu kommen
phrase object-inf = V[zu object-control extraposed]       # bittet ihn zu kommen
phrase free-inf = V[zu extraposed]                        # es ist schön zu singen
phrase raising-inf = V[zu raise]                          # scheint zu schlafen
phrase AP = A[predicative wh=plain|asks raise]            # ist alt
