Creator "x"
# paw
graph [ directed 1
 edge [ source 1 target 2 graphics [ w 1 ] ]
 node [ id 1 label "Zo&#235;" ] node [ id 2 label "a &amp; b" ]
 node [ id 3 label "]" ] node [ id 4 label "d" ]
 edge [ source 2 target 3 ] edge [ source 3 target 1 ] edge [ target 4 source 3 ]
]
