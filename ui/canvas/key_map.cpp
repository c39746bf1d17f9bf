#include "canvas/key_map.h"

#include "canvas/editor_document.h"
#include "canvas/names.h"
#include "edit/atoms.h"
#include "edit/fragments.h"

#include <algorithm>

namespace locant {
namespace {

KeyBinding elementKey(char key, Element element) {
    return {KeyPlace::Atom, key, elementTitle(element),
            [element](Molecule& molecule, AtomIndex atom) {
                const Atom& old = molecule.atom(atom);
                // Typing N over N+ must not cost the charge; over another element, it starts anew.
                const bool same = old.element == element;
                edit::setLabel(molecule, atom,
                               edit::labelFor({.element = element,
                                               .charge = same ? old.charge : 0,
                                               .isotope = same ? old.isotope : 0}));
            },
            QObject::tr("Element")};
}

KeyBinding chargeKey(char key, const QString& meaning, int change) {
    return {KeyPlace::Atom, key, meaning, [change](Molecule& molecule, AtomIndex atom) {
                edit::changeCharge(molecule, atom, change);
            }};
}

KeyBinding sproutKey(char key, const QString& meaning, edit::BondKind kind) {
    return {KeyPlace::Atom, key, meaning,
            [kind](Molecule& molecule, AtomIndex atom) { edit::sprout(molecule, atom, kind); },
            QObject::tr("Add")};
}

KeyBinding attachKey(char key, const QString& meaning, const Molecule& ring) {
    return {
        KeyPlace::Atom, key, meaning,
        [ring](Molecule& molecule, AtomIndex atom) { edit::attachFragment(molecule, ring, atom); },
        QObject::tr("Add")};
}

KeyBinding bondKey(const NamedBond& named) {
    return {KeyPlace::Bond, named.key, named.title,
            [kind = named.kind](Molecule& molecule, BondIndex bond) {
                edit::setBond(molecule, bond, kind);
            }};
}

KeyBinding fuseKey(char key, const QString& title, const Molecule& ring) {
    return {
        KeyPlace::Bond, key, QObject::tr("Fuse %1").arg(title),
        [ring](Molecule& molecule, BondIndex bond) { edit::fuseFragment(molecule, ring, bond); },
        QObject::tr("Fuse a Ring")};
}

std::vector<KeyBinding> allBindings() {
    std::vector<KeyBinding> keys{
        elementKey('c', Element::C),
        elementKey('n', Element::N),
        elementKey('o', Element::O),
        elementKey('s', Element::S),
        elementKey('p', Element::P),
        elementKey('f', Element::F),
        elementKey('i', Element::I),
        elementKey('h', Element::H),
        elementKey('l', Element::Cl),
        elementKey('B', Element::Br),
        elementKey('b', Element::B),
        elementKey('S', Element::Si),
        chargeKey('+', QObject::tr("Raise Charge"), 1),
        chargeKey('-', QObject::tr("Lower Charge"), -1),
        {KeyPlace::Atom, '.', QObject::tr("Radical"), edit::cycleRadical},
        {KeyPlace::Atom, 'r', QObject::tr("R-Group"), edit::makeRGroup},
        {KeyPlace::Atom, '*', QObject::tr("Attachment Point"), edit::toggleAttachmentPoint},
        sproutKey('1', QObject::tr("Sprout Bond"), {}),
        {KeyPlace::Atom, '2', QObject::tr("Carbonyl Oxygen"), edit::addOxo, QObject::tr("Add")},
        sproutKey('3', QObject::tr("Sprout Triple Bond"), {BondOrder::Triple}),
        sproutKey('w', QObject::tr("Sprout Wedge Bond"), {.wedge = Wedge::Solid}),
        sproutKey('W', QObject::tr("Sprout Hashed Bond"), {.wedge = Wedge::Hashed}),
        attachKey('a', QObject::tr("Phenyl"), edit::benzene()),
    };
    for (const char key : {'4', '5', '6', '7', '8'}) {
        keys.push_back(attachKey(key, ringTitle(key - '0'), edit::ring(key - '0')));
    }
    for (const NamedBond& named : namedBonds()) {
        keys.push_back(bondKey(named));
    }
    for (const char key : {'4', '5', '6', '7', '8'}) {
        keys.push_back(fuseKey(key, ringTitle(key - '0'), edit::ring(key - '0')));
    }
    keys.push_back(fuseKey('a', QObject::tr("Benzene"), edit::benzene()));
    return keys;
}

} // namespace

const std::vector<KeyBinding>& keyMap() {
    static const std::vector<KeyBinding> keys = allBindings();
    return keys;
}

const KeyBinding* bindingFor(KeyPlace place, QChar key) {
    const auto found = std::ranges::find_if(keyMap(), [&](const KeyBinding& binding) {
        return binding.place == place && binding.key == key;
    });
    return found == keyMap().end() ? nullptr : &*found;
}

void applyBinding(EditorDocument& document, const KeyBinding& binding, int index) {
    document.edit(binding.meaning, [&](Molecule& molecule) { binding.apply(molecule, index); });
}

} // namespace locant
