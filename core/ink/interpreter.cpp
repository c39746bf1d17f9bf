#include "ink/interpreter.h"

#include "ink/chemistry/doubting.h"
#include "ink/chemistry/gaps.h"
#include "ink/chemistry/ions.h"
#include "ink/chemistry/wedging.h"
#include "ink/structure/aromatic.h"
#include "ink/structure/straighten.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::ink {
namespace {

/// Between the copies of 2HCl, in bonds.
constexpr double copySpacing = 0.9;

/// Makes the molecule that a verdict describes.
class Builder {
public:
    Builder(const Verdict& verdict, const Molecule& existing)
        : verdict_(verdict), draft_(verdict.draft()),
          result_{.molecule = existing, .bondLength = draft_.bondLength},
          molecule_(result_.molecule), atoms_(result_.atomOf), faults_(draft_.atoms.size()) {}

    Recognition build() {
        molecule_.hasLayout = true;
        addAtoms();
        for (int bond = 0; bond < std::ssize(draft_.bonds); ++bond) {
            addBond(bond);
        }
        // Formulas come last, since those in a circled ring must know their double bonds.
        forEachAtom([&](int atom) { nameAtom(atom); });
        result_.isCircleRead = applyCircles(molecule_, draft_.circles);
        forEachAtom([&](int atom) { spellOut(atom); });
        settleHydrogensAndCharges();
        blameUnreadCircles();
        result_.doubts = doubtsAbout(verdict_, molecule_, atoms_, std::move(faults_));
        listDoubtfulLabels(result_);
        return std::move(result_);
    }

private:
    const Meaning* meaningOf(int atom) const { return verdict_.labelsOf(atom).front().meaning; }

    template <typename Visit>
    void forEachAtom(Visit visit) {
        for (int atom = 0; atom < std::ssize(atoms_); ++atom) {
            if (atoms_[atom] != noAtom) {
                visit(atom);
            }
        }
    }

    /// An existing atom that gets a new label first loses the group that it stood for.
    void addAtoms() {
        std::vector<AtomIndex> hidden;
        for (int atom = 0; atom < std::ssize(draft_.atoms); ++atom) {
            const AtomIndex former = draft_.atoms[atom].existing;
            if (former != noAtom && meaningOf(atom) != nullptr) {
                std::erase_if(molecule_.abbreviations, [&](const Abbreviation& group) {
                    if (group.atoms.front() == former) {
                        hidden.insert(hidden.end(), group.atoms.begin() + 1, group.atoms.end());
                    }
                    return group.atoms.front() == former;
                });
            }
        }
        const std::vector<AtomIndex> moved = molecule_.removeAtoms(hidden);
        result_.firstNewAtom = molecule_.atomCount();
        for (int atom = 0; atom < std::ssize(draft_.atoms); ++atom) {
            const DraftAtom& drawn = draft_.atoms[atom];
            if (drawn.existing != noAtom) {
                atoms_.push_back(moved[drawn.existing]);
            } else if (meaningOf(atom)->kind == Meaning::Kind::Corner &&
                       verdict_.settingOf(atom).degree == 0) {
                atoms_.push_back(noAtom);
            } else {
                atoms_.push_back(molecule_.addAtom({.position = drawn.position}));
            }
        }
    }

    void addBond(int index) {
        const AtomIndex from = atoms_[draft_.bonds[index].from];
        const AtomIndex to = atoms_[draft_.bonds[index].to];
        if (verdict_.orderOf(index) == 0 || from == to || std::min(from, to) == noAtom) {
            return;
        }
        const BondReading reading = readingsOfBond(verdict_, index).front().reading;
        const BondIndex former = molecule_.bondBetween(from, to);
        Bond& bond = molecule_.bond(former != noBond ? former : molecule_.addBond(from, to));
        bond.order = *reading.order;
        bond.wedge = reading.wedge;
        if (reading.wedge != Wedge::None && bond.begin != (reading.reversed ? to : from)) {
            std::swap(bond.begin, bond.end);
        }
    }

    void nameAtom(int index) {
        Atom& atom = molecule_.atom(atoms_[index]);
        const Meaning* meaning = meaningOf(index);
        if (meaning == nullptr) {
            if (draft_.atoms[index].charge != 0) {
                atom.charge += draft_.atoms[index].charge;
                atom.fixedHydrogens.reset();
            }
            return;
        }
        const Point position = atom.position;
        atom = meaning->atom;
        atom.position = position;
        // Until the circles have placed their double bonds, a written H is what tells NH from N.
        atom.fixedHydrogens = meaning->writtenHydrogens;
        if (meaning->kind == Meaning::Kind::Formula && atom.element != Element::C &&
            atom.charge == 0) {
            atom.fixedHydrogens = 1;
        }
        faults_[index] = meaning->fault;
        if (draft_.atoms[index].charge != 0 &&
            meaning->text.find_first_of("+-") == std::string::npos) {
            faults_[index] = "a sign beside it was left out";
        }
    }

    void spellOut(int index) {
        const Meaning* meaning = meaningOf(index);
        if (meaning == nullptr) {
            return;
        }
        const AtomIndex atom = atoms_[index];
        if (meaning->kind == Meaning::Kind::Formula) {
            const AtomLabel label = labelFor(molecule_, atom, meaning->text);
            if (label.kind == LabelKind::Text) {
                faults_[index] = meaning->text + " is not a known label, and is kept as text";
            } else if (!label.fits) {
                faults_[index] = meaning->text + " does not take the bonds that are drawn to it";
            }
            applyAtScale(molecule_, atom, label, draft_.bondLength);
        }
        for (int copy = 1; copy < meaning->copies; ++copy) {
            const Point place =
                molecule_.atom(atom).position + Point{0, copy * copySpacing * draft_.bondLength};
            const AtomIndex twin = molecule_.addAtom({.position = place});
            applyAtScale(molecule_, twin, labelFor(molecule_, twin, meaning->text),
                         draft_.bondLength);
            if (meaning->kind == Meaning::Kind::Atom && !meaning->writtenHydrogens) {
                open_.push_back(twin);
            }
        }
    }

    void settleHydrogensAndCharges() {
        forEachAtom([&](int index) {
            const Meaning* meaning = meaningOf(index);
            if (meaning == nullptr || meaning->kind != Meaning::Kind::Atom) {
                return;
            }
            const AtomIndex atom = atoms_[index];
            Atom& facts = molecule_.atom(atom);
            if (!meaning->writtenHydrogens) {
                open_.push_back(atom);
                return;
            }
            if (facts.element == Element::N && facts.charge == 0 &&
                bondValence(molecule_, atom) + *meaning->writtenHydrogens == 4) {
                facts.charge = 1;
                faults_[index] = meaning->text + " has a bond too many, or lacks its plus sign";
            }
            // Too few hydrogens are a slip, or a sketch that is not finished, rather than a
            // radical.
            if (*meaning->writtenHydrogens <= usualHydrogens(facts, bondValence(molecule_, atom))) {
                facts.fixedHydrogens.reset();
            }
        });
        for (const AtomIndex atom : addUnwrittenCharges(molecule_, open_)) {
            const auto index = std::ranges::find(atoms_, atom) - atoms_.begin();
            if (!draft_.isDeliberate && index < std::ssize(atoms_)) {
                faults_[index] = "it has a bond too many, or lacks its sign";
            }
        }
    }

    void blameUnreadCircles() {
        for (std::size_t circle = 0; circle < draft_.circles.size() && !draft_.isDeliberate;
             ++circle) {
            if (result_.isCircleRead[circle]) {
                continue;
            }
            int nearest = -1;
            double least = 2 * draft_.bondLength;
            forEachAtom([&](int atom) {
                const double gap = distance(draft_.atoms[atom].position, draft_.circles[circle]);
                nearest = gap < least ? atom : nearest;
                least = std::min(least, gap);
            });
            if (nearest >= 0) {
                faults_[nearest] = "the circle beside it fits no aromatic ring";
            }
        }
    }

    /// A label is laid out with bonds of length 1.
    static void applyAtScale(Molecule& molecule, AtomIndex atom, const AtomLabel& label,
                             double scale) {
        const AtomIndex first = molecule.atomCount();
        const Point origin = molecule.atom(atom).position;
        applyAtomLabel(molecule, atom, label);
        for (AtomIndex added = first; added < molecule.atomCount(); ++added) {
            Point& position = molecule.atom(added).position;
            position = origin + (position - origin) * scale;
        }
        // The letters of =CHPh say neither cis nor trans.
        for (const Neighbour& next : molecule.neighbours(atom)) {
            if (first < molecule.atomCount() &&
                molecule.bond(next.bond).order == BondOrder::Double && next.atom < first) {
                molecule.bond(next.bond).geometryUnknown = true;
            }
        }
    }

    const Verdict& verdict_;
    const Draft& draft_;
    Recognition result_;
    Molecule& molecule_;
    std::vector<AtomIndex>& atoms_;
    std::vector<std::string> faults_;
    /// The lettered atoms whose hydrogens were not written.
    std::vector<AtomIndex> open_;
};

} // namespace

Recognition interpret(const Draft& draft, const Molecule& existing) {
    forgetMeaningsIfFull();
    const Draft closed = withGapsClosed(draft);
    return Builder(Verdict(closed, existing), existing).build();
}

void straighten(Recognition& found) {
    straighten(found.molecule, found.firstNewAtom, found.bondLength);
}

} // namespace locant::ink
