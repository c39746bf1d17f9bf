#include "canvas/pickers/template_library.h"

#include "exchange/smiles/smiles.h"
#include "layout/layout.h"

#include <QObject>

namespace locant {
namespace {

TemplateFamily heterocycles() {
    return {QObject::tr("Heterocycles"),
            {{"Pyridine", "c1ccncc1"},
             {"Pyrimidine", "c1ncccn1"},
             {"Pyrazine", "c1cnccn1"},
             {"Pyrrole", "c1ccc[nH]1"},
             {"Furan", "c1ccco1"},
             {"Thiophene", "c1cccs1"},
             {"Imidazole", "c1cnc[nH]1"},
             {"Pyrazole", "c1cn[nH]c1"},
             {"Oxazole", "c1ncco1"},
             {"Thiazole", "c1nccs1"},
             {"Triazole", "c1c[nH]nn1"},
             {"Tetrazole", "c1nnn[nH]1"},
             {"Pyrrolidine", "N1CCCC1"},
             {"Piperidine", "N1CCCCC1"},
             {"Piperazine", "N1CCNCC1"},
             {"Morpholine", "N1CCOCC1"},
             {"Oxolane", "C1CCCO1"},
             {"Oxane", "C1CCCCO1"},
             {"Indole", "c1c[nH]c2ccccc12"},
             {"Benzimidazole", "c1nc2ccccc2[nH]1"},
             {"Benzofuran", "c1cc2ccccc2o1"},
             {"Quinoline", "c1ccnc2ccccc12"},
             {"Isoquinoline", "c1nccc2ccccc12"},
             {"Purine", "c1ncnc2[nH]cnc12"}}};
}

TemplateFamily ringSkeletons() {
    return {QObject::tr("Rings and Steroids"),
            {{"Cyclopentadiene", "C1C=CC=C1"},
             {"Naphthalene", "c1ccc2ccccc2c1"},
             {"Anthracene", "c1ccc2cc3ccccc3cc2c1"},
             {"Phenanthrene", "c1ccc2c(c1)ccc1ccccc12"},
             {"Fluorene", "C1c2ccccc2-c2ccccc12"},
             {"Pyrene", "c1cc2ccc3cccc4ccc(c1)c2c34"},
             {"Steroid", "C1CCC2C(C1)CCC1C2CCC2CCCC12"},
             {"5α-Androstane", "C1CC[C@@]2(C)[C@H](C1)CC[C@@H]1[C@@H]2CC[C@]2(C)CCC[C@@H]12"},
             {"Estradiol", "Oc1ccc2c(c1)CC[C@@H]1[C@@H]2CC[C@]2(C)[C@@H](O)CC[C@@H]12"},
             {"Cholesterol", "O[C@H]1CC[C@@]2(C)C(=CC[C@H]3[C@@H]4CC[C@H]([C@H](C)CCCC(C)C)"
                             "[C@@]4(C)CC[C@@H]32)C1"},
             {"Porphine", "c1c2ccc(n2)cc2ccc([nH]2)cc2ccc(n2)cc2ccc1[nH]2"},
             {"18-Crown-6", "C1COCCOCCOCCOCCOCCO1"}}};
}

TemplateFamily sugarsAndBases() {
    return {QObject::tr("Sugars and Bases"),
            {{"α-D-Glucose", "O[C@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O"},
             {"β-D-Glucose", "O[C@@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O"},
             {"β-D-Galactose", "O[C@@H]1O[C@H](CO)[C@H](O)[C@H](O)[C@H]1O"},
             {"α-D-Mannose", "O[C@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@@H]1O"},
             {"β-D-Fructose", "O[C@]1(CO)O[C@H](CO)[C@@H](O)[C@@H]1O"},
             {"β-D-Ribose", "O[C@@H]1O[C@H](CO)[C@@H](O)[C@H]1O"},
             {"Deoxyribose", "O[C@H]1C[C@H](O)[C@@H](CO)O1"},
             {"Adenine", "[nH]1cnc2c(N)ncnc12"},
             {"Guanine", "[nH]1cnc2c(=O)[nH]c(N)nc12"},
             {"Cytosine", "[nH]1ccc(N)nc1=O"},
             {"Thymine", "[nH]1cc(C)c(=O)[nH]c1=O"},
             {"Uracil", "[nH]1ccc(=O)[nH]c1=O"}}};
}

TemplateFamily aminoAcids() {
    return {QObject::tr("Amino Acids"),
            {{"Glycine", "NCC(=O)O"},
             {"Alanine", "N[C@@H](C)C(=O)O"},
             {"Valine", "N[C@@H](C(C)C)C(=O)O"},
             {"Leucine", "N[C@@H](CC(C)C)C(=O)O"},
             {"Isoleucine", "N[C@@H]([C@@H](C)CC)C(=O)O"},
             {"Proline", "N1CCC[C@H]1C(=O)O"},
             {"Phenylalanine", "N[C@@H](Cc1ccccc1)C(=O)O"},
             {"Tyrosine", "N[C@@H](Cc1ccc(O)cc1)C(=O)O"},
             {"Tryptophan", "N[C@@H](Cc1c[nH]c2ccccc12)C(=O)O"},
             {"Serine", "N[C@@H](CO)C(=O)O"},
             {"Threonine", "N[C@@H]([C@H](O)C)C(=O)O"},
             {"Cysteine", "N[C@@H](CS)C(=O)O"},
             {"Methionine", "N[C@@H](CCSC)C(=O)O"},
             {"Asparagine", "N[C@@H](CC(N)=O)C(=O)O"},
             {"Glutamine", "N[C@@H](CCC(N)=O)C(=O)O"},
             {"Aspartic acid", "N[C@@H](CC(=O)O)C(=O)O"},
             {"Glutamic acid", "N[C@@H](CCC(=O)O)C(=O)O"},
             {"Lysine", "N[C@@H](CCCCN)C(=O)O"},
             {"Arginine", "N[C@@H](CCCNC(N)=N)C(=O)O"},
             {"Histidine", "N[C@@H](Cc1c[nH]cn1)C(=O)O"}}};
}

TemplateFamily cages() {
    return {QObject::tr("Cages"),
            {{"Norbornane", "C1CC2CCC1C2"},
             {"Bicyclooctane", "C12CCC(CC1)CC2"},
             {"Bicyclopentane", "C12CC(C1)C2"},
             {"Adamantane", "C12CC3CC(CC(C3)C1)C2"},
             {"Cubane", "C12C3C4C1C1C2C3C41"},
             {"Quinuclidine", "C1CN2CCC1CC2"},
             {"DABCO", "C1CN2CCN1CC2"},
             {"Tropane", "C1CC2CCC(C1)N2C"}}};
}

} // namespace

Molecule Template::structure() const {
    return *layout::layOut(exchange::readSmiles(smiles)->molecule);
}

std::vector<TemplateFamily> templateLibrary() {
    return {heterocycles(), ringSkeletons(), sugarsAndBases(), aminoAcids(), cages()};
}

} // namespace locant
