# Enough of a head-final grammar to draw trees with wide characters. Read it with `--lang none`.
head-direction = final
feature form = bare finite
silent root = C <; select:I[finite]>
class name = D[name human 3m]
class tense = I[finite] <specifier:D[nom]; select:V[bare raise]>
name: 太郎が 花子が 次郎を 長谷川先生を
V[bare] <agent:D; theme:D>: 見 追いかけ
V[bare] <agent:D; theme:C[finite]>: 言っ
C[finite] <; select:I[finite]>: と
tense: た
