locant_tests(layout structures edit)
