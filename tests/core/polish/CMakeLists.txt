locant_tests(polish polish structures)
