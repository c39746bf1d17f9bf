locant_tests(ink ink handwriting structures)
