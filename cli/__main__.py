from pairscale.cli.main import main

main()
