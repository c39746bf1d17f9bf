#include "support/suite.h"
#include "toolkit/cdxml.h"
#include "toolkit/handedness.h"
#include "toolkit/inchi.h"
#include "toolkit/layout.h"
#include "toolkit/layout/drawable.h"
#include "toolkit/layout/flaws.h"
#include "toolkit/layout/fusion_hydrogens.h"
#include "toolkit/layout/geometry.h"
#include "toolkit/layout/growth.h"
#include "toolkit/layout/label_room.h"
#include "toolkit/layout/near_pairs.h"
#include "toolkit/layout/orientation.h"
#include "toolkit/layout/part_layout.h"
#include "toolkit/layout/ports.h"
#include "toolkit/layout/repair.h"
#include "toolkit/layout/ring_shape.h"
#include "toolkit/layout/views.h"
#include "toolkit/layout/walk.h"
#include "toolkit/libraries/coordgen.h"
#include "toolkit/libraries/inchi_library.h"
#include "toolkit/libraries/isolation.h"
#include "toolkit/libraries/rdkit.h"
#include "toolkit/libraries/rdkit_search.h"
#include "toolkit/molfile.h"
#include "toolkit/properties.h"
#include "toolkit/search/drawn_query.h"
#include "toolkit/search/graph.h"
#include "toolkit/search/pattern.h"
#include "toolkit/smiles.h"
#include "toolkit/stereo.h"
#include "toolkit/substructure.h"
#include "toolkit/text/cdxml_elements.h"
#include "toolkit/text/completion.h"
#include "toolkit/text/lines.h"
#include "toolkit/text/long_smiles.h"
#include "toolkit/text/molfile_mending.h"
#include "toolkit/text/molfile_table.h"
#include "toolkit/text/smiles_syntax.h"

#include <QTest>

using namespace locant;

/// A program written against the headers and names of version 1.0.
class ForwardingTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheReleasedNames() {
        const Molecule drawn = *toolkit::layOut(toolkit::readSmiles("C[C@H](N)C(=O)O")->molecule);
        const Molecule back = toolkit::readMolfile(toolkit::writeMolfile({drawn})->text)->molecule;
        QCOMPARE(toolkit::writeSmiles(back)->text, "C[C@H](N)C(=O)O");
        QCOMPARE(toolkit::writeInchiKey(back)->text, "QNAYBMKLOCPYGJ-REOHCLBHSA-N");
        QCOMPARE(toolkit::stereoOf(back).centres.size(), 1);
        QCOMPARE(toolkit::cipLabels(back).atoms.front().letter, 'S');
        QVERIFY(toolkit::Query::fromSmarts("C=O")->occursIn(toolkit::Target(back)));
        QCOMPARE(qRound(toolkit::propertiesOf(back)->molecularWeight), 89);
        QCOMPARE(toolkit::trimmed(" a "), "a");
    }
};

LOCANT_TEST(ForwardingTest)
#include "forwarding_test.moc"
