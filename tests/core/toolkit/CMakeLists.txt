locant_tests(toolkit toolkit)
